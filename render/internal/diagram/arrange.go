package diagram

import (
	"math"
	"slices"
)

// An arrangement gives the centre of each state, for states that are to be a pitch
// apart. It returns nil if it does not suit the diagram.
type arrangement func(g *graph, pitch point, width float64) []point

// arrangements are tried in this order. One that hides the order of the states has a handicap.
var arrangements = []struct {
	arrange  arrangement
	handicap float64
}{{star, 0}, {across, 0}, {snake, 0.5}, {down, 0}, {ring, 3}}

// depths puts each state one step beyond the furthest earlier state that an arc joins it to,
// so that a common-cause arc does not pull the end of a chain forwards.
func depths(n int, arcs []Arc) []int {
	depth := make([]int, n)
	for i := 1; i < n; i++ {
		for _, a := range arcs {
			if max(a.From, a.To) == i {
				depth[i] = max(depth[i], depth[min(a.From, a.To)]+1)
			}
		}
		if depth[i] == 0 {
			depth[i] = depth[i-1] + 1
		}
	}
	return depth
}

// layers returns each state's depth as x, and its place among those of that depth as y.
func (g *graph) layers() []point {
	places := make([]point, len(g.depth))
	count := make([]float64, len(g.depth))
	for i, d := range g.depth {
		places[i] = point{float64(d), count[d]}
		count[d]++
	}
	for i, d := range g.depth {
		places[i].y -= (count[d] - 1) / 2
	}
	return places
}

// across runs from left to right.
func across(g *graph, pitch point, _ float64) []point {
	places := g.layers()
	if slices.Max(g.depth) < len(g.depth)-1 {
		pitch = point{pitch.x + 30, pitch.y - 14} // slanting arcs need the length
	}
	for i, p := range places {
		places[i] = point{p.x * pitch.x, p.y * pitch.y}
	}
	return places
}

// down runs from top to bottom.
func down(g *graph, pitch point, _ float64) []point {
	places := g.layers()
	if slices.Max(g.depth) < len(g.depth)-1 {
		pitch = point{(pitch.x + 2*g.half.x) / 2, pitch.y + 30}
	}
	for i, p := range places {
		places[i] = point{p.y * pitch.x, p.x * pitch.y}
	}
	return places
}

// snake folds a long chain into rows that run each way in turn.
func snake(g *graph, pitch point, width float64) []point {
	n, columns := len(g.depth), int((width-2*g.half.x)/pitch.x)+1
	if slices.Max(g.depth) < n-1 || columns < 2 || columns >= n {
		return nil
	}
	rows := (n + columns - 1) / columns
	columns = (n + rows - 1) / rows
	places := make([]point, n)
	for i := range places {
		row, column := i/columns, i%columns
		if row%2 == 1 {
			column = columns - 1 - column
		}
		places[i] = point{float64(column) * pitch.x, float64(row) * (pitch.y + 10)}
	}
	return places
}

// star puts the first state in the middle, if it leads to all the others.
func star(g *graph, pitch point, _ float64) []point {
	if len(g.depth) < 3 || slices.Max(g.depth) > 1 {
		return nil
	}
	return append([]point{{}}, around(len(g.depth)-1, pitch.plus(point{0, 30}), 1, 1.15)...)
}

// ring suits any diagram, since no straight arc passes through a third state.
func ring(g *graph, pitch point, _ float64) []point {
	if len(g.depth) < 3 {
		return nil
	}
	return around(len(g.depth), pitch, 0.6, 1.05)
}

// around spaces n points on an ellipse, clockwise from the left. The least radius and
// the least distance between neighbours are in pitches.
func around(n int, pitch point, radius, apart float64) []point {
	radius = max(radius, apart/(2*math.Sin(math.Pi/float64(n))))
	places := make([]point, n)
	for i := range places {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		// Whole pixels keep the last bit of a sine from changing the drawing.
		places[i] = point{math.Round(-cos * radius * pitch.x), math.Round(-sin * radius * pitch.y)}
	}
	return places
}
