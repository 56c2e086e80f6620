package solver

import (
	"fmt"
	"testing"

	"millwright/solver/internal/modeltest/check"
)

// forRandomPlants tries a law of probability on plants of every rule, with and without shared crews.
func forRandomPlants(t *testing.T, law func(t *testing.T, maker plantMaker, plant Plant, solved *Model)) {
	t.Helper()
	for seed := range *randomPlants / 2 {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			maker := newPlantMaker(1<<32 + seed)
			plant, solved := maker.plant(WhenDown(seed%3), []int{0, 0, 1, 2}[seed%4], maker.affordableStates())
			law(t, maker, plant, solved)
		})
	}
}

func TestProbabilitiesSumToOne(t *testing.T) {
	forRandomPlants(t, func(t *testing.T, _ plantMaker, _ Plant, solved *Model) {
		steady, output := check.Must(solved.Steady(t.Context())), check.Must(solved.Output(t.Context()))
		near(t, "A + U", steady.Availability+steady.Unavailability, 1, 1e-12, 0)
		near(t, "full + reduced", output.Full+output.Reduced, steady.Availability, 1e-12, 0)
		var levels, states float64
		for _, level := range output.Levels {
			levels += level.Probability
		}
		for _, state := range check.Must(solved.States(t.Context())) {
			states += state.Probability
		}
		near(t, "the sum of the levels", levels, steady.Availability, 1e-12, 0)
		near(t, "the sum of the states", states, 1, 1e-12, 0)
	})
}

func TestAvailabilityReachesItsLongRun(t *testing.T) {
	forRandomPlants(t, func(t *testing.T, _ plantMaker, _ Plant, solved *Model) {
		// A rare escape from a loop of several fast moves can take this long.
		late := check.Must(solved.Curve(t.Context(), Availability, []float64{1e80}))
		near(t, "A(∞)", late[0], check.Must(solved.Steady(t.Context())).Availability, 0, 1e-8)
	})
}

func TestReliabilityFallsAndStaysBelowAvailability(t *testing.T) {
	forRandomPlants(t, func(t *testing.T, maker plantMaker, _ Plant, solved *Model) {
		times := maker.times()
		up, unbroken := check.Must(solved.Curve(t.Context(), Availability, times)), check.Must(solved.Curve(t.Context(), Reliability, times))
		for i, at := range times {
			if unbroken[i] > up[i]+2e-9 || i > 0 && unbroken[i] > unbroken[i-1]+2e-9 {
				t.Errorf("at %g, R is %v and A is %v", at, unbroken[:i+1], up[i])
			}
		}
	})
}

func TestTimeUnitChangesNoProbability(t *testing.T) {
	const hoursPerYear = 8760
	forRandomPlants(t, func(t *testing.T, maker plantMaker, plant Plant, inHours *Model) {
		plant.Subsystems = inOtherUnit(plant.Subsystems, plant.WhenDown, hoursPerYear)
		ctx, inYears := t.Context(), check.Must(New(plant))
		near(t, "U", check.Must(inYears.Steady(ctx)).Unavailability, check.Must(inHours.Steady(ctx)).Unavailability, 1e-9, 0)
		near(t, "throughput", check.Must(inYears.Output(ctx)).Throughput, check.Must(inHours.Output(ctx)).Throughput, 1e-9, 0)
		near(t, "MTTF", check.Must(inYears.MTTF(ctx))*hoursPerYear, check.Must(inHours.MTTF(ctx)), 1e-9, 0)
		hours := maker.times()
		years := make([]float64, len(hours))
		for i := range hours {
			years[i] = hours[i] / hoursPerYear
		}
		for curve := Availability; curve <= ReliabilityWithoutRepair; curve++ {
			allNear(t, fmt.Sprint("curve ", curve), check.Must(inYears.Curve(ctx, curve, years)), check.Must(inHours.Curve(ctx, curve, hours)), 0, 2e-9)
		}
	})
}

// A plant solved afresh is the reference for one that reuses the work on its base.
func TestVaryGivesWhatNewGives(t *testing.T) {
	for seed := range uint64(8) {
		maker := newPlantMaker(seed)
		maker.decades = 3
		plant := Plant{WhenDown: []WhenDown{Frozen, Running}[seed%2], Subsystems: maker.subsystems(12, 0)}
		ctx, base, times := t.Context(), check.Must(New(plant)), []float64{3, 0.5}
		for range 3 {
			plant.Subsystems[2].Shape = maker.shape(0)
			varied, fresh := check.Must(base.Vary(plant)), check.Must(New(plant))
			if varied.subsystems[0].subsystem != base.subsystems[0].subsystem {
				t.Fatal("an unchanged subsystem was not taken over")
			}
			near(t, "U", check.Must(varied.Steady(ctx)).Unavailability, check.Must(fresh.Steady(ctx)).Unavailability, 1e-12, 0)
			near(t, "MTTF", check.Must(varied.MTTF(ctx)), check.Must(fresh.MTTF(ctx)), 1e-10, 0)
			for curve := Availability; curve <= ReliabilityWithoutRepair; curve++ {
				allNear(t, fmt.Sprint("curve ", curve), check.Must(varied.Curve(ctx, curve, times)), check.Must(fresh.Curve(ctx, curve, times)), 0, 1e-9)
			}
		}
	}
}
