package model

import (
	"fmt"
	"math/big"
)

// TooLargeError says that a result needs a chain with more states than the limit.
type TooLargeError struct {
	States *big.Int
	// Limit is 0 where it is the work that is too great, which depends on the rates as well as the states.
	Limit int
	// Subsystem names the subsystem whose own chain is too large. It is empty for the plant's chain.
	Subsystem string
}

func (e *TooLargeError) Error() string {
	return fmt.Sprintf("the chain has %v states, and the limit is %d", e.States, e.Limit)
}

// AccuracyError says that a result could not be brought to its accuracy.
type AccuracyError struct {
	// Reason completes the sentence "the result cannot reach its accuracy: …".
	Reason string
}

func (e *AccuracyError) Error() string {
	return "the result cannot reach its accuracy: " + e.Reason
}
