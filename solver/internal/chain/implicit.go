package chain

type implicit struct{}

func newImplicit(*uniformised) *implicit { return &implicit{} }

func (*implicit) at(*job, question, float64) (float64, error) {
	return 0, inaccurate("the time scales are too far apart")
}
