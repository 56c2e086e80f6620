// Package fullchain computes a plant's measures from the chain of all the states that it can reach.
package fullchain

import (
	"context"
	"errors"

	"millwright/solver/internal/model"
)

// Method is the general [model.Method].
type Method struct{ model.Method }

// New prepares to solve a plant. It builds nothing until asked.
func New(plant model.Plant) *Method { return &Method{} }

// BusyCrews gives the long-run mean number of crews at work.
func (m *Method) BusyCrews(ctx context.Context) (float64, error) { return 0, errors.ErrUnsupported }

// State is one state of the plant, with its long-run probability.
type State struct {
	// Parts names the state of each diagram, in the order of [model.Diagrams].
	Parts       []string
	Condition   model.Condition
	Capacity    float64
	Probability float64
}

// States lists the plant's states, the initial one first.
func (m *Method) States(ctx context.Context) ([]State, error) { return nil, errors.ErrUnsupported }
