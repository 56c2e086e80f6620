package span

import (
	"math/rand/v2"
	"testing"
)

const ticks = 60

func randomSpans(random *rand.Rand) (spans []Span, covered [ticks]bool) {
	for range random.IntN(8) {
		start := Time(random.IntN(ticks - 10))
		s := Span{start, start + Time(random.IntN(10))}
		spans = append(spans, s)
		for t := s.Start; t < s.End; t++ {
			covered[t] = true
		}
	}
	return spans, covered
}

func checkSet(t *testing.T, what string, set Set, want func(tick int) bool) {
	t.Helper()
	var got [ticks]bool
	for i, s := range set {
		if s.End <= s.Start || i > 0 && s.Start <= set[i-1].End {
			t.Fatalf("%s is not in order and apart: %v", what, set)
		}
		for tick := s.Start; tick < s.End; tick++ {
			got[tick] = true
		}
	}
	for tick := range got {
		if got[tick] != want(tick) {
			t.Fatalf("%s is wrong at %d: %v", what, tick, set)
		}
	}
}

// The expected values come from marking each tick of a short timeline.
func TestAgainstCountingTicks(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 2000 {
		spansA, a := randomSpans(random)
		spansB, b := randomSpans(random)
		spansC, c := randomSpans(random)
		setA, setB, setC := Union(spansA), Union(spansB), Union(spansC)
		checkSet(t, "the union", Union(spansA, spansB), func(i int) bool { return a[i] || b[i] })
		checkSet(t, "the difference", setA.Minus(setB), func(i int) bool { return a[i] && !b[i] })
		checkSet(t, "two of three", AtLeast(2, []Set{setA, setB, setC}), func(i int) bool {
			return a[i] && b[i] || a[i] && c[i] || b[i] && c[i]
		})
		during := Span{Time(random.IntN(30)), Time(30 + random.IntN(30))}
		want := Time(0)
		for i := during.Start; i < during.End; i++ {
			if !a[i] && !b[i] {
				want++
			}
		}
		if got := (*Clock)(nil).Without(setA).Without(setB).During(during); got != want {
			t.Fatalf("without %v and %v the clock runs %d in %v, want %d", setA, setB, got, during, want)
		}
	}
}
