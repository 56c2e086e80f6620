package span

// Clock measures time with some of it left out, as an hour meter does. The nil Clock leaves out nothing.
//
// Clocks nest, so a thousand assets share the plant's million stops, and each pays only for its own.
type Clock struct {
	outer  *Clock
	pauses Set
	// lost[i] is the outer clock's time in the first i pauses.
	lost []Time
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
	return &Clock{outer: c, pauses: pauses, lost: lost}
}

// During gives how long the clock runs in a span.
func (c *Clock) During(s Span) Time { return c.reading(s.End) - c.reading(s.Start) }

func (c *Clock) reading(t Time) Time {
	if c == nil {
		return t
	}
	i := c.pauses.firstEndingAfter(t)
	if i < len(c.pauses) {
		t = min(t, c.pauses[i].Start)
	}
	return c.outer.reading(t) - c.lost[i]
}
