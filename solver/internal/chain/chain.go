// Package chain solves continuous-time Markov chains. It knows only matrices.
package chain

import (
	"context"
	"errors"
	"iter"
)

// Exit is the target of a transition that leaves the chain for good: absorption.
const Exit = -1

// Transition is a move from one state to another, or to [Exit].
type Transition struct {
	From, To int
	Rate     float64
}

// Chain is a Markov chain that starts in state 0. It is safe for concurrent use.
type Chain struct{}

// New makes a chain. Transitions with a rate of zero or to their own state are left out, and repeated ones add up.
func New(states int, transitions []Transition) *Chain { return nil }

// Len gives the number of states.
func (c *Chain) Len() int { return 0 }

// Transitions yields every transition, those to [Exit] too, in a fixed order. A pair of states may repeat.
func (c *Chain) Transitions() iter.Seq[Transition] { return nil }

// Class is a set of states that the chain never leaves, and in which every state leads to every other.
type Class struct {
	// Chance is the probability of ending up in the class.
	Chance float64
	// States ascend, and Stationary[k] is the long-run probability of States[k], given the class.
	States     []int32
	Stationary []float64
}

// Classes gives the closed classes that can be reached, by their first state. The result is shared: do not change it.
func (c *Chain) Classes(ctx context.Context) ([]Class, error) { return nil, errors.ErrUnsupported }

// LongRun gives each state's long-run probability. The result is shared: do not change it.
func (c *Chain) LongRun(ctx context.Context) ([]float64, error) { return nil, errors.ErrUnsupported }

// MeanTimeToExit gives the mean time to absorption, which is +Inf if that is not sure.
func (c *Chain) MeanTimeToExit(ctx context.Context) (float64, error) { return 0, errors.ErrUnsupported }

// Trajectory follows the expected rewards through time. It keeps its work, and is safe for concurrent use.
type Trajectory struct{}

// Trajectory prepares to follow rewards, each a value from 0 to 1 for every state. Nothing is earned after [Exit],
// so a reward of 1 everywhere gives the probability of survival.
func (c *Chain) Trajectory(rewards ...[]float64) *Trajectory { return nil }

// Values gives the expectation of the reward with that index at each of the times, which ascend from 0 or later.
func (t *Trajectory) Values(ctx context.Context, reward int, times []float64) ([]float64, error) {
	return nil, errors.ErrUnsupported
}

// Means is like [Trajectory.Values], but gives the mean over [0, t].
func (t *Trajectory) Means(ctx context.Context, reward int, times []float64) ([]float64, error) {
	return nil, errors.ErrUnsupported
}
