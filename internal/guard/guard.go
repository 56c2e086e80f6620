// Package guard runs work that must neither crash the program nor keep it from stopping.
package guard

import (
	"context"
	"fmt"
	"runtime"
	"strings"
)

// Run returns what work returns. A panic becomes an error. When ctx ends Run returns at once,
// and leaves work to finish unheard, so work must change nothing that its caller can see.
func Run[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type outcome struct {
		value T
		err   error
	}
	finished := make(chan outcome, 1)
	go func() {
		defer func() {
			if fault := recover(); fault != nil {
				finished <- outcome{err: fmt.Errorf("this file has met a fault in Millwright; please report it, with the file: %v, in %s", fault, culprit())}
			}
		}()
		value, err := work()
		finished <- outcome{value, err}
	}()
	var o outcome
	select {
	case o = <-finished:
	case <-ctx.Done():
	}
	// Work that was cut short may have mistaken that for a fault of its input.
	if err := ctx.Err(); err != nil {
		o = outcome{err: err}
	}
	return o.value, o.err
}

// culprit names the function that panicked. It must be called by a deferred function.
func culprit() string {
	const ownFrames = 3
	callers := make([]uintptr, 32)
	frames := runtime.CallersFrames(callers[:runtime.Callers(ownFrames, callers)])
	for {
		frame, more := frames.Next()
		if !more || !strings.HasPrefix(frame.Function, "runtime.") {
			return fmt.Sprintf("%s at line %d", frame.Function, frame.Line)
		}
	}
}
