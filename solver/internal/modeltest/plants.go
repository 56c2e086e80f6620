// Package modeltest makes plants for tests and benchmarks.
package modeltest

import (
	"math"
	"math/rand/v2"
	"strconv"

	"millwright/solver/internal/model"
)

// Units gives identical hot units, of which need must be good and crews can be in repair at once.
func Units(count, need, crews int, fail, repair float64) model.Subsystem {
	states := make([]model.State, count+1)
	var moves []model.Move
	for failed := range states {
		states[failed] = model.State{Name: strconv.Itoa(failed), Capacity: 1, Firm: 1}
		if count-failed < need {
			states[failed] = model.State{Name: strconv.Itoa(failed), Condition: model.Down}
		}
		if failed < count {
			moves = append(moves, model.Move{From: failed, To: failed + 1, Kind: model.Failure, Rate: float64(count-failed) * fail})
		}
		if failed > 0 && repair > 0 {
			states[failed].Crews = min(failed, crews)
			moves = append(moves, model.Move{From: failed, To: failed - 1, Kind: model.Repair, Rate: float64(min(failed, crews)) * repair})
		}
	}
	return model.Subsystem{Diagram: model.NewDiagram(states, moves)}
}

// Unit gives one unit.
func Unit(fail, repair float64) model.Subsystem { return Units(1, 1, 1, fail, repair) }

// Crews gives the plant of the crews-N cases: 2-out-of-3 subsystems that share two crews. It has 4^N states.
func Crews(subsystems int) model.Plant {
	plant := model.Plant{WhenDown: model.Running, Crews: 2}
	for i := range subsystems {
		plant.Subsystems = append(plant.Subsystems, Units(3, 2, 2, 0.0002*float64(5+i), 0.01*float64(5+i)))
	}
	return plant
}

// Generator makes random plants.
type Generator struct {
	*rand.Rand
	// Decades is how many powers of ten the rates span.
	Decades float64
	// Odd allows free diagrams, which may start down, stop for good, or go down without a failure.
	Odd bool
}

// Plant gives a plant with that many diagrams, some of them in nested groups, under any rule and with or without a pool.
func (g Generator) Plant(diagrams int) model.Plant {
	return model.Plant{Subsystems: g.series(diagrams), WhenDown: model.WhenDown(g.IntN(3)), Crews: g.IntN(3)}
}

func (g Generator) rate() float64 { return math.Pow(10, -g.Decades*g.Float64()) }

func (g Generator) series(diagrams int) []model.Subsystem {
	var subsystems []model.Subsystem
	for diagrams > 0 {
		if diagrams == 1 || g.IntN(3) > 0 {
			subsystems, diagrams = append(subsystems, g.diagram()), diagrams-1
			continue
		}
		inside, group := 2+g.IntN(diagrams-1), &model.Parallel{}
		diagrams -= inside
		for inside > 0 {
			size := 1 + g.IntN(max(1, inside-1))
			group.Branches = append(group.Branches, model.Branch{Share: float64(1+g.IntN(10)) / 10, Subsystems: g.series(size)})
			inside -= size
		}
		group.Need = 1 + g.IntN(len(group.Branches))
		subsystems = append(subsystems, model.Subsystem{Parallel: group})
	}
	return subsystems
}

func (g Generator) diagram() model.Subsystem {
	if !g.Odd || g.IntN(2) == 0 {
		count, repair := 1+g.IntN(3), g.rate()
		return Units(count, 1+g.IntN(count), 1+g.IntN(count), repair*math.Pow(10, 0.5-3*g.Float64()), repair)
	}
	states := make([]model.State, 2+g.IntN(3))
	for i := range states {
		states[i] = model.State{Name: strconv.Itoa(i), Condition: model.Condition(g.IntN(3))}
		if i == 0 && g.IntN(5) > 0 {
			states[i].Condition = model.Full
		}
		states[i].Capacity = []float64{1, 0.5, 0}[states[i].Condition]
		states[i].Firm = states[i].Capacity
	}
	var moves []model.Move
	for range 2 * len(states) {
		move := model.Move{From: g.IntN(len(states)), To: g.IntN(len(states)), Kind: model.Kind(g.IntN(3)), Rate: g.rate()}
		if move.Kind == model.Repair && move.From != move.To {
			states[move.From].Crews = 1
		}
		moves = append(moves, move)
	}
	return model.Subsystem{Diagram: model.NewDiagram(states, moves)}
}
