package fullchain

import (
	"testing"

	"millwright/solver/internal/model"
	"millwright/solver/internal/modeltest"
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
		must(New(modeltest.Crews(10)).Balance(b.Context()))
	}
}

func BenchmarkCrews10Transient(b *testing.B) {
	for b.Loop() {
		m := New(modeltest.Crews(10))
		for _, curve := range []model.Curve{model.Availability, model.MeanAvailability, model.Reliability} {
			must(m.Curve(b.Context(), curve, []float64{1000}))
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
			must(m.Gains(b.Context(), replacements))
		}
	}
}

func BenchmarkTwelveStateCurve(b *testing.B) {
	b.ReportAllocs()
	plant := model.Plant{WhenDown: model.Running, Subsystems: []model.Subsystem{modeltest.Units(2, 1, 1, 0.02, 0.05), modeltest.Units(3, 2, 1, 0.01, 0.1)}}
	times := grid(300)
	for b.Loop() {
		must(New(plant).Curve(b.Context(), model.Availability, times))
	}
}
