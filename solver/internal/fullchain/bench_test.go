package fullchain

import (
	"strconv"
	"testing"

	"millwright/solver/internal/model"
	"millwright/solver/internal/modeltest"
	"millwright/solver/internal/modeltest/check"
)

func grid(horizon float64) []float64 {
	times := make([]float64, 100)
	for i := range times {
		times[i] = horizon * float64(i+1) / float64(len(times))
	}
	return times
}

func BenchmarkCrews10Availability(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		check.Must(New(modeltest.Crews(10)).Balance(b.Context()))
	}
}

func BenchmarkCrews10Transient(b *testing.B) {
	for b.Loop() {
		m := New(modeltest.Crews(10))
		for _, curve := range []model.Curve{model.Availability, model.MeanAvailability, model.Reliability} {
			check.Must(m.Curve(b.Context(), curve, []float64{1000}))
		}
	}
}

func BenchmarkCrews10Gains(b *testing.B) {
	plant := modeltest.Crews(10)
	var perfect, failing, mending []model.Subsystem
	for _, s := range plant.Subsystems {
		perfect, failing, mending = append(perfect, model.Perfect()), append(failing, s.Scaled(model.Failure, 0.5)), append(mending, s.Scaled(model.Repair, 2))
	}
	for b.Loop() {
		m := New(plant)
		for _, replacements := range [][]model.Subsystem{perfect, failing, mending} {
			check.Must(m.Gains(b.Context(), replacements))
		}
	}
}

func BenchmarkStiffCurve(b *testing.B) {
	for _, subsystems := range []int{6, 8} {
		b.Run(strconv.Itoa(1<<(2*subsystems)), func(b *testing.B) {
			for b.Loop() {
				check.Must(New(stiffPlant(subsystems)).Curve(b.Context(), model.Availability, grid(876000)))
			}
		})
	}
}

// BenchmarkRepairingAvailability has half a million states among 4^16 numbers, so it must search for them.
func BenchmarkRepairingAvailability(b *testing.B) {
	plant := modeltest.Crews(16)
	plant.WhenDown = model.Repairing
	for b.Loop() {
		check.Must(New(plant).Balance(b.Context()))
	}
}
