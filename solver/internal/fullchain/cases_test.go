package fullchain

import (
	"testing"

	"millwright/solver/internal/model"
	"millwright/solver/internal/modeltest"
	"millwright/solver/internal/modeltest/check"
)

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
		check.Near(t, "unavailability", check.Must(m.Balance(ctx)).Down, test.down, 1e-11)
		check.Near(t, "frequency", check.Must(m.Balance(ctx)).Frequency, test.frequency, 1e-11)
		check.Near(t, "full", check.Must(m.Output(ctx)).Full, test.full, 1e-11)
		check.Near(t, "throughput", check.Must(m.Output(ctx)).Throughput, test.throughput, 1e-11)
		check.Near(t, "MTTF", check.Must(m.MTTF(ctx)), test.mttf, 1e-11)
		check.Near(t, "A(t)", check.Must(m.Curve(ctx, model.Availability, at))[0], test.availability, 1e-10)
		check.Near(t, "mean A", check.Must(m.Curve(ctx, model.MeanAvailability, at))[0], test.mean, 1e-10)
		check.Near(t, "R(t)", check.Must(m.Curve(ctx, model.Reliability, at))[0], test.reliability, 1e-10)
		unrepaired := model.Plant{WhenDown: test.plant.WhenDown}
		for _, subsystem := range test.plant.Subsystems {
			unrepaired.Subsystems = append(unrepaired.Subsystems, subsystem.Scaled(model.Repair, 0))
		}
		check.Near(t, "R(t) without repair", check.Must(New(unrepaired).Curve(ctx, model.Reliability, at))[0], test.withoutRepair, 1e-10)
		for i, gain := range check.Must(m.Gains(ctx, []model.Subsystem{model.Perfect(), model.Perfect()})) {
			check.Near(t, "gain", gain, test.gains[i], 1e-10)
		}
	}
}
