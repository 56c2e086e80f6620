package fullchain

import (
	"math"
	"testing"

	"millwright/solver/internal/model"
	"millwright/solver/internal/modeltest"
)

// must gives a result that the test cannot do without.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func near(t *testing.T, what string, got, want, relative float64) {
	t.Helper()
	if got != want && !(math.Abs(got-want) <= relative*math.Abs(want)) {
		t.Errorf("%s is %.15g, want %.15g (off by %.1e)", what, got, want, (got-want)/want)
	}
}

func line(share, digesterMTBF, pumpMTTR float64) model.Branch {
	pumps := modeltest.Units(2, 1, 1, 1.0/150, 1/pumpMTTR)
	pumps.Diagram.Moves[0].Rate /= 2 // The spare is cold.
	return model.Branch{Share: share, Subsystems: []model.Subsystem{modeltest.Unit(1/digesterMTBF, 1.0/20), pumps}}
}

func lines(chipperMTBF float64, need int, branches ...model.Branch) model.Plant {
	return model.Plant{Subsystems: []model.Subsystem{
		modeltest.Unit(1/chipperMTBF, 1.0/6),
		{Parallel: &model.Parallel{Need: need, Branches: branches}},
	}}
}

// The figures are those of the cases two-lines and two-of-three-lines, which come from an independent solver.
func TestParallelLines(t *testing.T) {
	for _, test := range []struct {
		plant                                   model.Plant
		down, full, throughput, frequency, mttf float64
		// These are at 300 h.
		availability, mean, reliability, withoutRepair float64
		gains                                          [2]float64
	}{{
		lines(900, 1, line(0.6, 400, 9), line(0.5, 800, 10)),
		0.008040113113001, 0.9163069353533, 0.956805973015, 0.001260622393002, 793.2595653506,
		0.9919598873885, 0.9922266615779, 0.686317349786, 0.2990164658488, [2]float64{0.006603565931381, 0.001417596556709},
	}, {
		lines(700, 2, line(0.6, 500, 9), line(0.5, 1000, 10), line(0.3, 1500, 11)),
		0.01056378152129, 0.927875264814, 0.9793259784214, 0.00165404662157, 605.6198461339,
		0.9894362192692, 0.9898027871685, 0.610698239604, 0.1280157706117, [2]float64{0.008463065952084, 0.002065197951882},
	}} {
		ctx, m, at := t.Context(), New(test.plant), []float64{300}
		near(t, "unavailability", must(m.Balance(ctx)).Down, test.down, 1e-11)
		near(t, "frequency", must(m.Balance(ctx)).Frequency, test.frequency, 1e-11)
		near(t, "full", must(m.Output(ctx)).Full, test.full, 1e-11)
		near(t, "throughput", must(m.Output(ctx)).Throughput, test.throughput, 1e-11)
		near(t, "MTTF", must(m.MTTF(ctx)), test.mttf, 1e-11)
		near(t, "A(t)", must(m.Curve(ctx, model.Availability, at))[0], test.availability, 1e-10)
		near(t, "mean A", must(m.Curve(ctx, model.MeanAvailability, at))[0], test.mean, 1e-10)
		near(t, "R(t)", must(m.Curve(ctx, model.Reliability, at))[0], test.reliability, 1e-10)
		near(t, "R(t) without repair", must(New(test.plant.WithoutRepair()).Curve(ctx, model.Reliability, at))[0], test.withoutRepair, 1e-10)
		for i, gain := range must(m.Gains(ctx, []model.Subsystem{model.Perfect(), model.Perfect()})) {
			near(t, "gain", gain, test.gains[i], 1e-10)
		}
	}
}
