// Package statespace turns a plant into the chain of the states that it can reach.
package statespace

import (
	"context"
	"errors"
	"iter"
	"math/big"

	"millwright/solver/internal/chain"
	"millwright/solver/internal/model"
)

// Limit is the greatest number of states that is built.
const Limit = 1 << 24

// Count gives the number of states that the plant can reach, without building them.
func Count(plant model.Plant) *big.Int { return nil }

// CountUp gives the number of states that the plant can reach before its first stop.
func CountUp(plant model.Plant) *big.Int { return nil }

// Space is a plant's chain, with the meaning of each state. State 0 is the plant as new.
type Space struct {
	Chain *chain.Chain
}

// Build makes the plant's whole chain. Past [Limit] it returns a [*model.TooLargeError].
func Build(ctx context.Context, plant model.Plant) (*Space, error) { return nil, errors.ErrUnsupported }

// BuildUntilStop makes the chain of up states, in which a stop leads to [chain.Exit].
// It has no states if the plant starts down; its survival and mean time to exit are then 0.
func BuildUntilStop(ctx context.Context, plant model.Plant) (*Space, error) {
	return nil, errors.ErrUnsupported
}

// State is one state of the plant.
type State struct {
	Condition      model.Condition
	Capacity, Firm float64
	// Parts is the state of each diagram, in the order of [model.Diagrams].
	Parts []int
	// Down says which top-level subsystems are down.
	Down []bool
	// BusyCrews is the number of crews at work.
	BusyCrews int
}

// States yields every state with its index, in order. The value is used again at the next step.
func (s *Space) States() iter.Seq2[int, *State] { return nil }
