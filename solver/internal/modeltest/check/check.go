// Package check holds the assertions that tests of numerical results share.
package check

import (
	"math"
	"testing"
)

// Must gives a result that a test cannot do without.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Near ends the test unless got is within a relative error of want.
func Near(t testing.TB, what string, got, want, relative float64) {
	t.Helper()
	if got != want && (math.IsInf(want, 0) || !(math.Abs(got-want) <= relative*math.Abs(want))) {
		t.Fatalf("%s is %.15g, want %.15g (off by %.1e)", what, got, want, (got-want)/want)
	}
}
