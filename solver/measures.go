package solver

import "math/big"

// Steady holds the long-run measures of being up and down. A mean time with no stops to divide by is +Inf or NaN.
type Steady struct {
	// Availability and Unavailability are each summed on their own, so both keep their digits.
	Availability, Unavailability float64
	// FailureFrequency is the number of plant stops per unit of time.
	FailureFrequency         float64
	MeanUpTime, MeanDownTime float64
}

// Output holds the long-run measures of capacity.
type Output struct {
	// Full and Reduced are probabilities, and Throughput is the mean capacity.
	Full, Reduced, Throughput float64
	// Levels is the distribution of capacity while up, by rising capacity; it sums to the availability.
	// Where there are tens of thousands of levels, neighbours are joined at their mean.
	Levels []Level
}

// Level is a capacity with its long-run probability.
type Level struct {
	Capacity, Probability float64
}

// Curve names a measure that depends on the time t since the plant was new.
type Curve int

const (
	// Availability is the probability of being up at t.
	Availability Curve = iota
	// MeanAvailability is the mean of the availability over [0, t].
	MeanAvailability
	// MeanThroughput is the mean of the capacity over [0, t].
	MeanThroughput
	// Reliability is the probability of no stop up to t, with repairs going on.
	Reliability
	// ReliabilityWithoutRepair is the probability of no stop up to t if nothing is repaired.
	ReliabilityWithoutRepair
)

// Priority is a subsystem's place in the repair-priority ranking.
type Priority struct {
	// Subsystem is an index into the plant's subsystems.
	Subsystem int
	// Gain is the availability won if the subsystem never failed.
	Gain float64
	// DowntimeShare is its long-run probability of being down, over the sum of all subsystems'.
	// It is NaN if none is ever down.
	DowntimeShare float64
}

// PlantState is one state of the whole plant.
type PlantState struct {
	// Parts names the state of each subsystem in listed order, with a parallel group's subsystems in its place.
	Parts       []string
	Condition   Condition
	Capacity    float64
	Probability float64
}

// Method says how a plant is solved.
type Method struct {
	// Decomposed is true if the subsystems are solved one by one, and false if the plant's own chain is.
	Decomposed bool
	// States is the number of states of the plant's chain, whether or not it is built.
	States *big.Int
}
