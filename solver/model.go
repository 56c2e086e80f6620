// Package solver computes the availability and reliability of a plant from its Markov model.
package solver

import (
	"context"
	"errors"
)

// Model is a checked plant that answers questions about itself. It computes nothing until asked,
// keeps what later answers can use, and is safe for concurrent use.
type Model struct{}

// New checks a plant and picks the method for it.
func New(plant Plant) (*Model, error) { return nil, errors.ErrUnsupported }

// Vary is [New] for a plant that is much like this one. Subsystems that have not changed are not solved again.
func (m *Model) Vary(plant Plant) (*Model, error) { return nil, errors.ErrUnsupported }

// Steady gives the long-run availability, the failure frequency and the mean up and down times.
func (m *Model) Steady(ctx context.Context) (Steady, error) { return Steady{}, errors.ErrUnsupported }

// Output gives the long-run measures of capacity.
func (m *Model) Output(ctx context.Context) (Output, error) { return Output{}, errors.ErrUnsupported }

// MTTF gives the mean time from new to the first stop, with repairs going on. It is +Inf if the plant may never stop.
func (m *Model) MTTF(ctx context.Context) (float64, error) { return 0, errors.ErrUnsupported }

// Curve gives a transient measure at each of the times, which may be in any order.
// One call with many times costs far less than many calls with one.
func (m *Model) Curve(ctx context.Context, curve Curve, times []float64) ([]float64, error) {
	return nil, errors.ErrUnsupported
}

// SettlingTime gives a rough time by which the availability has come close to its long-run value, as a horizon for charts.
func (m *Model) SettlingTime(ctx context.Context) (float64, error) { return 0, errors.ErrUnsupported }

// Ranking gives the subsystems by falling gain. Equal gains keep their listed order.
func (m *Model) Ranking(ctx context.Context) ([]Priority, error) { return nil, errors.ErrUnsupported }

// Gains gives, for each subsystem in listed order, the availability won if its transitions
// of one kind, and no other subsystem's, were multiplied by factor.
func (m *Model) Gains(ctx context.Context, kind TransitionKind, factor float64) ([]float64, error) {
	return nil, errors.ErrUnsupported
}

// BusyCrews gives the long-run mean number of the shared crews at work. It is NaN if the plant has no pool.
func (m *Model) BusyCrews(ctx context.Context) (float64, error) { return 0, errors.ErrUnsupported }

// States lists the states of the plant's chain with their long-run probabilities, the initial state first.
// It builds that chain, so look at [Model.Method] first.
func (m *Model) States(ctx context.Context) ([]PlantState, error) { return nil, errors.ErrUnsupported }

// Method says how the plant is solved.
func (m *Model) Method() Method { return Method{} }

// Diagram gives the states that the subsystem can reach under a rule, and the transitions between them.
// A [Parallel] subsystem has no diagram of its own.
func (s Subsystem) Diagram(rule WhenDown) (Diagram, error) { return Diagram{}, errors.ErrUnsupported }
