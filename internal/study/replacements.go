package study

import (
	"millwright/internal/lifefit"
	"millwright/internal/optimum"
)

// Replacement is a wear part that might be replaced before it fails.
type Replacement struct {
	Name, Description string
	Part              optimum.Part
	// Fit is set if the part's Weibull was fitted to the ages of Failures and Survivors.
	Fit                 *lifefit.Fit
	Failures, Survivors []float64
}
