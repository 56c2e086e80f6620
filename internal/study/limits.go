package study

// The limits of a study, each well above real use. Package yamlnode has those of nesting and aliases.
const (
	// MaxFileSize is the most bytes in one Markdown file.
	MaxFileSize = 8 << 20
	// MaxSubsystems counts those of composed studies and of parallel branches too.
	MaxSubsystems = 100_000
	// MaxParameters is the most named parameters in one file.
	MaxParameters = 20_000
	// MaxUnits is the most identical units in a subsystem, and the most crews.
	MaxUnits = 10_000
	// MaxStates is the most states, stages or modes in one subsystem.
	MaxStates = 10_000
	// MaxCells is the most cells in all of a study's tables together.
	MaxCells = 100_000
	// MaxPoints is the most values in one list of times or α-cuts, or on one axis.
	MaxPoints = 10_000
	// MaxComposition is how deeply studies may compose one another.
	MaxComposition = 30
	// MaxFuzzyInputs is the most fuzzy numbers that one value may depend on.
	MaxFuzzyInputs = 64

	// maxFiles and maxCopies bound the work of one load, however its studies include one another.
	maxFiles  = 10_000
	maxCopies = 1_000_000
)
