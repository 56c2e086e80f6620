package statespace

import (
	"fmt"
	"slices"

	"millwright/solver/internal/model"
)

// reference applies the rules of the study format to one state in the plainest way, as a check on the builder.
type reference struct {
	plant model.Plant
	parts []int
}

func (r reference) down(s model.Subsystem, first int) bool {
	if s.Diagram != nil {
		return s.Diagram.States[r.parts[first]].Condition == model.Down
	}
	up := 0
	for _, branch := range s.Parallel.Branches {
		if !r.anyDown(branch.Subsystems, first) {
			up++
		}
		first += len(model.Diagrams(branch.Subsystems...))
	}
	return up < s.Parallel.Need
}

func (r reference) anyDown(subsystems []model.Subsystem, first int) bool {
	for _, s := range subsystems {
		if r.down(s, first) {
			return true
		}
		first += len(model.Diagrams(s))
	}
	return false
}

// forbid marks what each series that is down stops.
func (r reference) forbid(subsystems []model.Subsystem, first int, noFailure, noRepair []bool) {
	stopped := r.plant.WhenDown != model.Running && r.anyDown(subsystems, first)
	for _, s := range subsystems {
		end := first + len(model.Diagrams(s))
		for i := first; i < end && stopped; i++ {
			noFailure[i] = true
			noRepair[i] = noRepair[i] || r.plant.WhenDown == model.Frozen && !r.down(s, first)
		}
		if s.Parallel != nil {
			for _, branch := range s.Parallel.Branches {
				r.forbid(branch.Subsystems, first, noFailure, noRepair)
				first += len(model.Diagrams(branch.Subsystems...))
			}
		}
		first = end
	}
}

func (r reference) crews(noRepair []bool) []int {
	crews, free := make([]int, len(r.parts)), r.plant.Crews
	if free == 0 {
		free = 1 << 30
	}
	for _, down := range []bool{true, false} {
		for i, d := range model.Diagrams(r.plant.Subsystems...) {
			if state := d.States[r.parts[i]]; !noRepair[i] && (state.Condition == model.Down) == down {
				crews[i] = min(free, state.Crews)
				free -= crews[i]
			}
		}
	}
	return crews
}

func (r reference) moves(visit func(to reference, rate float64)) {
	noFailure, noRepair := make([]bool, len(r.parts)), make([]bool, len(r.parts))
	r.forbid(r.plant.Subsystems, 0, noFailure, noRepair)
	crews := r.crews(noRepair)
	for i, d := range model.Diagrams(r.plant.Subsystems...) {
		for _, move := range d.Moves {
			if move.From != r.parts[i] || move.Kind == model.Failure && noFailure[i] || move.Kind != model.Failure && noRepair[i] {
				continue
			}
			if move.Kind == model.Repair {
				move.Rate *= float64(crews[i]) / float64(d.States[move.From].Crews)
			}
			if to := (reference{r.plant, slices.Clone(r.parts)}); move.Rate > 0 {
				to.parts[i] = move.To
				visit(to, move.Rate)
			}
		}
	}
}

// referenceChain gives the number of states, and the rate between each pair, named by their parts.
func referenceChain(plant model.Plant, untilStop bool) (int, map[[2]string]float64) {
	name := func(r reference) string {
		if untilStop && r.anyDown(plant.Subsystems, 0) {
			return "stop"
		}
		return fmt.Sprint(r.parts)
	}
	rates, seen := map[[2]string]float64{}, map[string]bool{"stop": true}
	for queue := []reference{{plant, make([]int, len(model.Diagrams(plant.Subsystems...)))}}; len(queue) > 0; queue = queue[1:] {
		if from := name(queue[0]); !seen[from] {
			seen[from] = true
			queue[0].moves(func(to reference, rate float64) {
				rates[[2]string{from, name(to)}] += rate
				queue = append(queue, to)
			})
		}
	}
	return len(seen) - 1, rates
}
