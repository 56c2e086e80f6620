package study

import "millwright/internal/diag"

// Shutdown is a planned stop that renews the whole plant.
type Shutdown struct {
	// Every is the whole cycle, the run and the shutdown together. It is 0 if the study only asks for the best.
	Every          float64
	Duration, Cost float64
	Position       diag.Position
}
