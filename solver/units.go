package solver

import (
	"cmp"
	"errors"
	"math"
	"strconv"

	"millwright/solver/internal/model"
)

// maxUnits bounds a set of identical units, whose diagram has a state for each number failed.
const maxUnits = 1_000_000

func (u Units) writeKey(k *keyWriter) {
	k.text("units")
	k.ints(u.Count, u.Need, int(u.Standby), u.Crews)
	k.floats(u.Fail, u.Repair, u.StandbyFail, u.UnitCapacity, u.CommonCause)
}

func (u Units) compile(rule WhenDown) (model.Subsystem, error) {
	u.Count, u.Crews, u.UnitCapacity = cmp.Or(u.Count, 1), cmp.Or(u.Crews, 1), cmp.Or(u.UnitCapacity, 1)
	u.Need = cmp.Or(u.Need, u.Count)
	if err := u.check(); err != nil {
		return model.Subsystem{}, err
	}
	mostFailed := u.Count
	if rule != Running && u.CommonCause == 0 {
		mostFailed = u.Count - u.Need + 1
	}
	states := make([]model.State, mostFailed+1)
	var moves []model.Move
	for failed := range states {
		states[failed] = u.state(failed)
		if failed > 0 {
			moves = append(moves, model.Move{From: failed, To: failed - 1, Kind: model.Repair, Rate: float64(states[failed].Crews) * u.Repair})
		}
		if failed == mostFailed {
			break
		}
		alone, together := u.singleFailureRate(u.Count-failed), u.CommonCause*u.Fail
		if failed+1 == u.Count {
			alone, together = alone+together, 0
		}
		moves = append(moves, model.Move{From: failed, To: failed + 1, Kind: model.Failure, Rate: alone})
		if together > 0 {
			moves = append(moves, model.Move{From: failed, To: u.Count, Kind: model.Failure, Rate: together})
		}
	}
	return finish(states, moves, rule)
}

func (u Units) check() error {
	switch {
	case u.Count < 1 || u.Count > maxUnits:
		return invalid("the number of units, %d, is not from 1 to %d", u.Count, maxUnits)
	case u.Need < 1 || u.Need > u.Count:
		return invalid("it needs %d of %d units", u.Need, u.Count)
	case u.Crews < 1:
		return invalid("the number of crews is negative")
	case u.Standby < Hot || u.Standby > Warm:
		return invalid("Standby is not hot, cold or warm")
	case !(u.UnitCapacity > 0) || math.IsInf(u.UnitCapacity, 1):
		return invalid("the unit capacity %g is not a positive number", u.UnitCapacity)
	case !(u.CommonCause >= 0 && u.CommonCause <= 1):
		return invalid("the common-cause share %g is not from 0 to 1", u.CommonCause)
	}
	return errors.Join(checkRate(u.Fail), checkRate(u.Repair), checkRate(u.StandbyFail))
}

func (u Units) running(good int) int {
	if u.Standby == Hot {
		return good
	}
	return min(good, u.Need)
}

func (u Units) singleFailureRate(good int) float64 {
	running := u.running(good)
	rate := float64(running) * (1 - u.CommonCause) * u.Fail
	if u.Standby == Warm {
		rate += float64(good-running) * u.StandbyFail
	}
	return rate
}

func (u Units) state(failed int) model.State {
	good := u.Count - failed
	state := downState(u.stateName(failed))
	if good >= u.Need {
		state = fullState(state.Name)
		if capacity := float64(u.running(good)) * u.UnitCapacity; capacity < 1-model.FullTolerance {
			state.Condition, state.Capacity, state.Firm = model.Reduced, capacity, capacity
		}
	}
	if u.Repair > 0 {
		state.Crews = min(failed, u.Crews)
	}
	return state
}

func (u Units) stateName(failed int) string {
	switch {
	case u.Count == 1 && failed == 0:
		return "good"
	case u.Count == 1:
		return "failed"
	case failed == 0:
		return "all good"
	}
	return strconv.Itoa(failed) + " failed"
}
