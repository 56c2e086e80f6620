package capacity

import (
	"math"
	"math/rand/v2"
	"testing"

	"millwright/solver/internal/model"
)

func unitOutput(up, level float64) Output {
	states := []model.State{{Capacity: 1, Firm: 1}, {Condition: model.Reduced, Capacity: level, Firm: level}}
	if level == 0 {
		states[1] = model.State{Condition: model.Down}
	}
	return OfStates(states, []float64{up, 1 - up})
}

// The reference lists every combination of branches up and down.
func TestGroupBesideAReducedUnit(t *testing.T) {
	const branches, need, besideUp, besideLevel = 13, 7, 0.6, 0.8123
	random := rand.New(rand.NewPCG(1, 2))
	group := Group{Need: need}
	for range branches {
		group.Branches = append(group.Branches, Branch{Share: 0.05 + 0.1*random.Float64(), Output: unitOutput(0.5+0.4*random.Float64(), 0)})
	}
	var full, down, mean float64
	for combination := range 1 << branches {
		chance, sum, up := 1.0, 0.0, 0
		for i, branch := range group.Branches {
			if combination>>i&1 == 1 {
				chance, sum, up = chance*branch.Full, sum+branch.Share, up+1
			} else {
				chance *= branch.Down
			}
		}
		if up < need {
			down += chance
			continue
		}
		mean += chance * (besideUp*min(1, sum) + (1-besideUp)*min(besideLevel, sum))
		if sum >= 1 {
			full += chance * besideUp
		}
	}
	beside := unitOutput(besideUp, besideLevel)
	exact, exactErr := group.Exact(MaxLevels)
	binned, binnedErr := group.Binned(t.Context(), beside.Actual, 3)
	if exactErr != nil || binnedErr != nil {
		t.Fatal(exactErr, binnedErr)
	}
	for name, output := range map[string]Output{"exact": exact, "binned": binned} {
		got := Series(output, beside)
		if math.Abs(got.Full-full)+math.Abs(got.Down-down)+math.Abs(got.Actual.Mean()-mean)+math.Abs(got.Reduced-(1-full-down)) > 1e-13 {
			t.Errorf("%s: full %v, down %v, mean %v; want %v, %v, %v", name, got.Full, got.Down, got.Actual.Mean(), full, down, mean)
		}
	}
}

func TestUnstatedCapacityIsNotCountedOn(t *testing.T) {
	worn := OfStates([]model.State{{Condition: model.Reduced, Capacity: 1}}, []float64{1})
	for share, wantFull := range map[float64]float64{0.6: 0, 1: 1} {
		got, err := Group{Need: 1, Branches: []Branch{{share, worn}, {share, unitOutput(1, 0)}}}.Exact(MaxLevels)
		if err != nil || got.Full != wantFull || got.Actual.Mean() != 1 {
			t.Errorf("shares of %v give %+v, %v", share, got, err)
		}
	}
}
