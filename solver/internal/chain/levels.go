package chain

func iterateLevels(_ *job, _ *matrix, _ []float64, _ float64) error {
	return inaccurate("the time scales are too far apart")
}
