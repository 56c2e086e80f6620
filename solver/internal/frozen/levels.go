package frozen

import (
	"context"
	"slices"
	"sort"
)

// levels works out the expected capacity as Σⱼ (cⱼ − cⱼ₋₁) × P(every part has a capacity of cⱼ or more).
type levels struct {
	parts []*Part
	// steps are the capacities c that the plant can have, ascending.
	steps []float64
	// factors holds, for each part, one deviation for each of its own capacities.
	factors [][][]complex128
	// reaches says over which steps each factor holds.
	reaches []reach
}

// reach is a range of steps, from first up to but not including end, over which a part counts from one level up.
type reach struct {
	part, level int
	first, end  int
}

func newLevels(parts []*Part) *levels {
	l := &levels{parts: parts}
	ceiling := 1.0
	for _, part := range parts {
		l.steps = append(l.steps, part.capacities...)
		ceiling = min(ceiling, part.capacities[len(part.capacities)-1])
		l.factors = append(l.factors, make([][]complex128, len(part.capacities)))
	}
	slices.Sort(l.steps)
	l.steps = slices.DeleteFunc(slices.Compact(l.steps), func(c float64) bool { return c > ceiling })
	for i, part := range parts {
		first := 0
		for level, capacity := range part.capacities {
			end := sort.Search(len(l.steps), func(j int) bool { return l.steps[j] > capacity })
			l.reaches = append(l.reaches, reach{part: i, level: level, first: first, end: end})
			first = end
		}
	}
	return l
}

func (l *levels) expectedCapacity(ctx context.Context, sm *sampler) (product, error) {
	f := product{deviation: make([]complex128, sm.grid.size())}
	for i, part := range l.parts {
		for level := range l.factors[i] {
			l.factors[i][level] = zeroed(l.factors[i][level], len(f.deviation))
		}
		rate, err := sm.sample(ctx, part, l.factors[i])
		if err != nil {
			return product{}, err
		}
		f.rate += rate
	}
	for node := range f.deviation {
		f.deviation[node] = complex(l.steps[len(l.steps)-1]-1, 0)
	}
	l.addSteps(f.deviation, make([]complex128, len(f.deviation)), l.reaches, 0, len(l.steps))
	return f, nil
}

// addSteps adds the terms of the steps from first to end. A factor is multiplied in once for as wide a range
// as it covers, so a mill with hundreds of levels does not take the product of all its parts for each.
func (l *levels) addSteps(sum, common []complex128, reaches []reach, first, end int) {
	var narrower []reach
	for _, r := range reaches {
		switch {
		case r.first <= first && end <= r.end:
			multiply(common, l.factors[r.part][r.level])
		case r.first < end && first < r.end:
			narrower = append(narrower, r)
		}
	}
	if middle := (first + end) / 2; middle > first {
		l.addSteps(sum, slices.Clone(common), narrower, first, middle)
		l.addSteps(sum, common, narrower, middle, end)
		return
	}
	rise := l.steps[first]
	if first > 0 {
		rise -= l.steps[first-1]
	}
	for node, deviation := range common {
		sum[node] += complex(rise, 0) * deviation
	}
}
