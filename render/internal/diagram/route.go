package diagram

import (
	"math"
	"slices"

	"millwright/render/internal/svg"
)

// A graph is what the layout needs to know of a state diagram.
type graph struct {
	depth []int // of each state
	half  point // of the size that all states share
	arcs  []Arc
}

// A layout is a graph with everything placed.
type layout struct {
	states []box
	routes []route // one for each arc
	bounds box
	flaws  float64 // the sum of the costs below
}

type route struct {
	curve  curve
	trace  trace
	bend   float64 // to the left of the direction of travel
	label  box
	onLine bool // the label interrupts its own arc
}

// What each flaw costs. A layout with a collision is never used.
const (
	collision      = 1e6 // a label on a label or a state, or an arc through a state
	labelCrossed   = 12  // another arc passes through a label
	arcsCross      = 3
	arcsMeet       = 4 // two arcs end at the same spot
	labelOnLine    = 0.7
	labelUnclear   = 2 // it is so near to another arc or label that it could be misread
	pixelTooWide   = 0.3
	pixelOfHeight  = 0.004
	labelClearance = 2
)

// best tries the arrangements, more and more spread out, and returns the least flawed.
func (g *graph) best(width float64) (layout, bool) {
	labelWidth := 0.0
	for _, a := range g.arcs {
		labelWidth = max(labelWidth, svg.Width(a.Label))
	}
	pitch := g.half.times(2).plus(point{max(56, labelWidth+16), 50})
	best, least := layout{}, math.Inf(1)
	for _, spread := range []float64{1, 1.25, 1.6} {
		for _, a := range arrangements {
			centres := a.arrange(g, pitch.times(spread), width)
			if centres == nil {
				continue
			}
			l := g.place(centres)
			sizeCost := func() float64 {
				return a.handicap + pixelTooWide*max(0, 2*l.bounds.half.x-1.1*width) + pixelOfHeight*2*l.bounds.half.y
			}
			if sizeCost() >= least {
				continue
			}
			l.connect(g.arcs)
			if cost := l.flaws + sizeCost(); cost < least {
				best, least = l, cost
			}
			if least < 1.2 { // nothing could be much better
				return best, true
			}
		}
		if best.flaws < arcsCross {
			break
		}
	}
	return best, best.flaws < collision
}

func (g *graph) place(centres []point) layout {
	l := layout{bounds: box{centres[0], g.half}}
	for _, c := range centres {
		b := box{c, g.half}
		if slices.ContainsFunc(l.states, b.grown(4).overlaps) {
			l.flaws += collision
		}
		l.states, l.bounds = append(l.states, b), l.bounds.union(b)
	}
	return l
}

// connect routes the arcs and then labels them, the shortest first, since they have least choice.
func (l *layout) connect(arcs []Arc) {
	span := func(i int) float64 {
		return math.Round(l.states[arcs[i].To].centre.minus(l.states[arcs[i].From].centre).length())
	}
	order := make([]int, len(arcs))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return int(span(a) - span(b)) })
	l.routes = make([]route, len(arcs))
	// Arcs between neighbours are labelled before the rest are routed, which can then go round the labels.
	short := slices.IndexFunc(order, func(i int) bool { return span(i) > 1.9*span(order[0]) })
	if short < 0 {
		short = len(order)
	}
	l.connectFrom(0, arcs, order[:short])
	l.connectFrom(short, arcs, order)
}

// connectFrom routes and labels the arcs of order[start:], given that those before are done.
func (l *layout) connectFrom(start int, arcs []Arc, order []int) {
	for n := start; n < len(order); n++ {
		i, a := order[n], arcs[order[n]]
		twoWay := slices.ContainsFunc(arcs, func(b Arc) bool { return b.From == a.To && b.To == a.From })
		l.routes[i] = l.route(a, twoWay, order[:n])
		l.bounds = l.bounds.union(l.routes[i].trace.bounds.grown(2))
	}
	for n := start; n < len(order); n++ {
		if i := order[n]; arcs[i].Label != "" {
			l.placeLabel(i, point{svg.Width(arcs[i].Label)/2 + 1, 7}, order[:n])
			l.bounds = l.bounds.union(l.routes[i].label)
		}
	}
}

// slightBend is what parts the two arcs between a pair of states.
const slightBend = 15

var bends = []float64{0, slightBend, 34, -34, 60, -60, 90, -90, 120, -120, 150, -150, 185, -185, 225, -225}

// route bends an arc as little as will keep it clear of states and of the arcs already routed.
func (l *layout) route(a Arc, twoWay bool, routed []int) route {
	from, to := l.states[a.From], l.states[a.To]
	best, least := route{}, math.Inf(1)
	for _, bend := range bends {
		// Arcs keep to their left, which puts failures above a chain and repairs below.
		cost := max(0, bend-slightBend, -1.5*bend) / 300
		if twoWay && bend == 0 || cost >= least {
			continue
		}
		aside := to.centre.minus(from.centre).left().times(bend)
		reach := 0.25
		if math.Abs(bend) > 50 {
			reach = 0.12 // a tall arch rises steeply, to clear the labels beneath it
		}
		c := curve{from.centre, from.centre.toward(to.centre, reach).plus(aside), to.centre.toward(from.centre, reach).plus(aside), to.centre}
		c = c.leaving(from).reversed().leaving(to.grown(1.5)).reversed()
		r := route{curve: c, trace: c.trace(), bend: bend}
		if cost += l.routeFlaws(a, &r, routed); cost < least {
			best, least = r, cost
		}
	}
	l.flaws += least
	return best
}

func (l *layout) routeFlaws(a Arc, r *route, routed []int) (cost float64) {
	for i, s := range l.states {
		if i != a.From && i != a.To && r.trace.cuts(s.grown(9)) {
			return collision
		}
	}
	for _, i := range routed {
		other := &l.routes[i]
		if r.trace.crosses(&other.trace) {
			cost += arcsCross
		}
		if other.label.half.x > 0 && r.trace.cuts(other.label.grown(4)) {
			cost += labelCrossed
		}
		for _, end := range []point{other.curve[0], other.curve[3]} {
			if end.minus(r.curve[3]).length() < 7 || end.minus(r.curve[0]).length() < 4 {
				cost += arcsMeet
			}
		}
		if other.trace.points[4].minus(r.trace.points[4]).length() < 14 {
			cost += arcsMeet
		}
	}
	return cost
}

var labelPlaces = []float64{0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2}

// placeLabel sets a label beside the middle of its arc, or as near to that as is clear.
func (l *layout) placeLabel(i int, half point, labelled []int) {
	r := &l.routes[i]
	least := math.Inf(1)
	for _, onLine := range []bool{false, true} {
		for _, t := range labelPlaces {
			b, cost := box{r.curve.at(t), half}, math.Abs(t-0.5)
			if onLine {
				cost += labelOnLine
			} else {
				out := r.curve.at(t + 0.01).minus(b.centre).left().times(math.Copysign(1, r.bend))
				b.centre = b.centre.plus(out.times(math.Abs(out.x)*half.x + math.Abs(out.y)*half.y + 3))
			}
			if cost >= least {
				continue
			}
			if cost += l.labelFlaws(i, b, onLine, labelled); cost < least {
				r.label, r.onLine, least = b, onLine, cost
			}
		}
	}
	l.flaws += least
}

func (l *layout) labelFlaws(own int, b box, onLine bool, labelled []int) (cost float64) {
	room := b.grown(labelClearance)
	if slices.ContainsFunc(l.states, room.overlaps) ||
		slices.ContainsFunc(labelled, func(i int) bool { return l.routes[i].label.half.x > 0 && room.overlaps(l.routes[i].label) }) {
		return collision
	}
	for _, i := range labelled {
		if other := l.routes[i].label; other.half.x > 0 && b.grown(8).overlaps(other) {
			cost += labelUnclear
		}
	}
	for i := range l.routes {
		switch r := &l.routes[i]; {
		case r.curve == curve{}: // not yet routed
		case b.grown(6).holds(r.curve[3]): // it would hide an arrowhead
			cost += labelCrossed
		case i == own:
		case r.trace.cuts(b):
			cost += labelCrossed
		case !onLine && r.trace.cuts(b.grown(7)):
			cost += labelUnclear
		}
	}
	return cost
}
