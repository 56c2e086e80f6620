package chain

import (
	"context"
	"math"
	"slices"
)

// Class is a set of states that the chain never leaves, and in which every state leads to every other.
type Class struct {
	// Chance is the probability of ending up in the class.
	Chance float64
	// States ascend, and Stationary[k] is the long-run probability of States[k], given the class.
	States     []int32
	Stationary []float64
}

// fate is where the chain ends up, and how it gets there.
type fate struct {
	closed  [][]int32
	passing []int32
	// stay is the share of the time before ending up that is spent in each passing state, and nil until it is needed.
	stay []float64
	// leaving is the mean rate of leaving the passing states.
	leaving float64
}

// Classes gives the closed classes that can be reached, by their first state. The result is shared: do not change it.
func (c *Chain) Classes(ctx context.Context) ([]Class, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	err := c.solveLongRun(ctx)
	return c.classes, err
}

// LongRun gives each state's long-run probability. The result is shared: do not change it.
func (c *Chain) LongRun(ctx context.Context) ([]float64, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	err := c.solveLongRun(ctx)
	return c.longRun, err
}

// MeanTimeToExit gives the mean time to absorption, which is +Inf if that is not sure.
func (c *Chain) MeanTimeToExit(ctx context.Context) (float64, error) {
	if c.size() == 0 {
		return 0, nil
	}
	f, err := c.sureExit(ctx)
	if f == nil {
		return math.Inf(1), err
	}
	return 1 / f.leaving, nil
}

// sureExit gives the chain's fate, with its stay, if it is sure to exit, and otherwise nil.
func (c *Chain) sureExit(ctx context.Context) (*fate, error) {
	if c.exit == nil {
		return nil, nil
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	j := newJob(ctx, "Solving", c.size())
	if err := c.findFate(j); err != nil || len(c.fate.closed) > 0 {
		return nil, err
	}
	if err := c.solvePassing(j); err != nil {
		return nil, err
	}
	return c.fate, nil
}

func (c *Chain) findFate(j *job) error {
	if c.fate == nil {
		closed, passing := c.partition(j)
		if j.check() != nil {
			return j.err
		}
		c.fate = &fate{closed: closed, passing: passing}
	}
	return nil
}

func (c *Chain) solvePassing(j *job) (err error) {
	if f := c.fate; f.stay == nil {
		f.stay, f.leaving, err = f.stayFrom(j, &c.matrix, []float64{1})
	}
	return err
}

// stayFrom finds the stay and the rate of leaving from the chain that starts afresh whenever it leaves the passing states.
// It starts with the distribution given, which may leave out trailing zeros.
func (f *fate) stayFrom(j *job, m *matrix, start []float64) (stay []float64, leaving float64, err error) {
	part, leak := m, m.exit
	if len(f.passing) < m.size() {
		place := places(m.size(), f.passing)
		part, leak = m.among(f.passing, place), make([]float64, len(f.passing))
		for k, state := range f.passing {
			leak[k] = m.exitRate(int(state))
		}
		f.eachEntry(m, place, func(_, from int, rate float64) { leak[from] += rate })
	}
	// With this rate of starting afresh, the added state never holds most of the probability.
	fastest := slices.Max(leak)
	var entering []float64
	for _, state := range f.passing {
		if int(state) >= len(start) {
			break
		}
		// A trickle into every state keeps the chain in one piece.
		entering = append(entering, max(start[state], faint)*fastest)
	}
	if stay, err = stationary(j, part.restarted(leak, entering), nil); err != nil {
		return nil, 0, err
	}
	stay = stay[:len(f.passing)]
	normalise(stay)
	return stay, dot(stay, leak), nil
}

// eachEntry visits the transitions from a passing state, given by its place, into a closed class.
func (f *fate) eachEntry(m *matrix, place []int32, visit func(class, from int, rate float64)) {
	for class, states := range f.closed {
		for _, state := range states {
			for _, e := range m.into(int(state)) {
				if at := place[e.from]; f.passing[at] == int32(e.from) {
					visit(class, int(at), m.rates[e.rate])
				}
			}
		}
	}
}

// places gives each of n states its position in the list that holds it, or 0.
func places(n int, lists ...[]int32) []int32 {
	place := make([]int32, n)
	for _, states := range lists {
		for k, state := range states {
			place[state] = int32(k)
		}
	}
	return place
}

func (c *Chain) solveLongRun(ctx context.Context) error {
	if c.longRun != nil || c.size() == 0 {
		return nil
	}
	j := newJob(ctx, "Solving", c.size())
	if err := c.findFate(j); err != nil {
		return err
	}
	if closed := c.fate.closed; len(closed) == 1 && len(closed[0]) == c.size() {
		x, err := stationary(j, &c.matrix, c.guess)
		if err == nil {
			c.classes, c.longRun = []Class{{Chance: 1, States: closed[0], Stationary: x}}, x
		}
		return err
	}
	classes, err := c.weighClasses(j)
	if err != nil {
		return err
	}
	longRun, place := make([]float64, c.size()), places(c.size(), c.fate.closed...)
	for i := range classes {
		class := &classes[i]
		if class.Stationary, err = c.solveClass(j, class.States, place); err != nil {
			return err
		}
		for k, state := range class.States {
			longRun[state] = class.Chance * class.Stationary[k]
		}
	}
	c.classes, c.longRun = classes, longRun
	return nil
}

// weighClasses gives the closed classes with their chances.
func (c *Chain) weighClasses(j *job) ([]Class, error) {
	f := c.fate
	classes := make([]Class, len(f.closed))
	for i, states := range f.closed {
		classes[i].States = states
	}
	if len(classes) == 0 {
		return nil, nil
	}
	if len(f.passing) == 0 || len(classes) == 1 && c.exit == nil {
		classes[0].Chance = 1
		return classes, nil
	}
	if err := c.solvePassing(j); err != nil {
		return nil, err
	}
	if f.leaving < faint {
		return nil, inaccurate("the chance of each outcome rests on probabilities too small to hold")
	}
	f.eachEntry(&c.matrix, places(c.size(), f.passing), func(class, from int, rate float64) {
		classes[class].Chance += f.stay[from] * rate
	})
	for i := range classes {
		classes[i].Chance = min(1, classes[i].Chance/f.leaving)
	}
	return classes, nil
}

func (c *Chain) solveClass(j *job, states, place []int32) ([]float64, error) {
	if len(states) == 1 {
		return []float64{1}, nil
	}
	var guess []float64
	if c.guess != nil {
		guess = make([]float64, len(states))
		for k, state := range states {
			guess[k] = c.guess[state]
		}
	}
	return stationary(j, c.among(states, place), guess)
}
