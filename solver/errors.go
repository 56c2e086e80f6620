package solver

import (
	"errors"

	"millwright/solver/internal/model"
)

// Every error of this package is a context's error, or wraps one of these.
var (
	// ErrInvalid marks a plant or an argument that makes no sense, such as a negative rate.
	ErrInvalid = errors.New("invalid plant")
	// ErrTooLarge marks a result that needs a chain past the size limit. The message gives
	// the number of states and what couples them. Other results of the same plant may be within reach.
	ErrTooLarge = errors.New("plant too large")
	// ErrAccuracy marks a result that could not be brought to its accuracy.
	ErrAccuracy = errors.New("accuracy not reached")
)

var _ = model.Full
