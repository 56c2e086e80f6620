package span

// Clock measures time with some of it left out, as an hour meter does. The nil Clock leaves out nothing.
//
// Clocks nest, so a thousand assets share the plant's million stops, and each pays only for its own.
type Clock struct {
	outer  *Clock
	pauses Set
	// lost[i] is the outer clock's time in the first i pauses.
	lost []Time
	// From the first pause on, time is cut into slots of one width, and index[k] counts the pauses that end before slot k.
	// A search of all pauses would miss the processor's cache at each step, and make a large log slower row for row.
	index []int32
	width Time
}

// Without gives a clock that also stands still during the pauses.
func (c *Clock) Without(pauses Set) *Clock {
	if len(pauses) == 0 {
		return c
	}
	lost := make([]Time, len(pauses)+1)
	for i, pause := range pauses {
		lost[i+1] = lost[i] + c.During(pause)
	}
	clock := &Clock{outer: c, pauses: pauses, lost: lost, index: make([]int32, len(pauses)/pausesInSlot+2)}
	clock.width = (pauses[len(pauses)-1].End-pauses[0].Start)/Time(len(clock.index)-1) + 1
	for _, pause := range pauses {
		clock.index[clock.slot(pause.End)+1]++
	}
	for k := range clock.index[1:] {
		clock.index[k+1] += clock.index[k]
	}
	return clock
}

const pausesInSlot = 4

func (c *Clock) slot(t Time) int {
	return int(min(max(t-c.pauses[0].Start, 0)/c.width, Time(len(c.index)-2)))
}

// During gives how long the clock runs in a span.
func (c *Clock) During(s Span) Time { return c.reading(s.End) - c.reading(s.Start) }

func (c *Clock) reading(t Time) Time {
	if c == nil {
		return t
	}
	k := c.slot(t)
	i := int(c.index[k]) + c.pauses[c.index[k]:c.index[k+1]].firstEndingAfter(t)
	if i < len(c.pauses) {
		t = min(t, c.pauses[i].Start)
	}
	return c.outer.reading(t) - c.lost[i]
}
