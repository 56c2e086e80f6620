package diagram

import "math"

type point struct{ x, y float64 }

func (p point) plus(q point) point              { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point             { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point           { return point{k * p.x, k * p.y} }
func (p point) toward(q point, t float64) point { return p.plus(q.minus(p).times(t)) }
func (p point) length() float64                 { return math.Sqrt(p.x*p.x + p.y*p.y) }
func (p point) cross(q point) float64           { return p.x*q.y - p.y*q.x }
func (p point) unit() point                     { return p.times(1 / max(p.length(), 1e-9)) }

// left is the direction to the left of p on a screen, where y grows downwards.
func (p point) left() point { return point{p.y, -p.x}.unit() }

// A box is an upright rectangle.
type box struct{ centre, half point }

func (b box) grown(by float64) box { return box{b.centre, b.half.plus(point{by, by})} }

func (b box) overlaps(c box) bool {
	return math.Abs(b.centre.x-c.centre.x) < b.half.x+c.half.x && math.Abs(b.centre.y-c.centre.y) < b.half.y+c.half.y
}

func (b box) holds(p point) bool { return b.overlaps(box{centre: p}) }

// union is the smallest box around both.
func (b box) union(c box) box {
	low := point{min(b.centre.x-b.half.x, c.centre.x-c.half.x), min(b.centre.y-b.half.y, c.centre.y-c.half.y)}
	high := point{max(b.centre.x+b.half.x, c.centre.x+c.half.x), max(b.centre.y+b.half.y, c.centre.y+c.half.y)}
	return box{low.toward(high, 0.5), high.minus(low).times(0.5)}
}

// cutBy reports whether the segment from p to q passes through the box.
func (b box) cutBy(p, q point) bool {
	d := q.minus(p)
	reach := point{math.Abs(d.x), math.Abs(d.y)}
	return b.overlaps(box{p.toward(q, 0.5), reach.times(0.5)}) &&
		math.Abs(d.cross(b.centre.minus(p))) <= b.half.x*reach.y+b.half.y*reach.x
}

// A curve is a cubic Bézier curve.
type curve [4]point

// split divides a curve at t, by de Casteljau's construction.
func (c curve) split(t float64) (before, after curve) {
	p, q, r := c[0].toward(c[1], t), c[1].toward(c[2], t), c[2].toward(c[3], t)
	u, v := p.toward(q, t), q.toward(r, t)
	at := u.toward(v, t)
	return curve{c[0], p, u, at}, curve{at, v, r, c[3]}
}

func (c curve) at(t float64) point {
	s := 1 - t
	return c[0].times(s * s * s).plus(c[1].times(3 * s * s * t)).plus(c[2].times(3 * s * t * t)).plus(c[3].times(t * t * t))
}

func (c curve) reversed() curve { return curve{c[3], c[2], c[1], c[0]} }

// leaving cuts off the start of a curve, up to where it leaves the box.
func (c curve) leaving(b box) curve {
	inside, outside := 0.0, 1.0
	for range 10 {
		if t := (inside + outside) / 2; b.holds(c.at(t)) {
			inside = t
		} else {
			outside = t
		}
	}
	_, rest := c.split(outside)
	return rest
}

// A trace is a curve as straight segments, for testing what it touches.
type trace struct {
	points [9]point
	bounds box
}

func (c curve) trace() trace {
	var t trace
	low, high := c[0], c[0]
	for i := range t.points {
		p := c.at(float64(i) / float64(len(t.points)-1))
		t.points[i], low, high = p, point{min(low.x, p.x), min(low.y, p.y)}, point{max(high.x, p.x), max(high.y, p.y)}
	}
	t.bounds = box{low.toward(high, 0.5), high.minus(low).times(0.5)}.grown(1)
	return t
}

func (t *trace) cuts(b box) bool {
	if !t.bounds.overlaps(b) {
		return false
	}
	for i, q := range t.points[1:] {
		if b.cutBy(t.points[i], q) {
			return true
		}
	}
	return false
}

func (t *trace) crosses(u *trace) bool {
	if !t.bounds.overlaps(u.bounds) {
		return false
	}
	for i, q := range t.points[1:] {
		p := t.points[i]
		if !u.bounds.cutBy(p, q) {
			continue
		}
		for j, s := range u.points[1:] {
			r := u.points[j]
			d, e := q.minus(p), s.minus(r)
			if d.cross(r.minus(p))*d.cross(s.minus(p)) <= 0 && e.cross(p.minus(r))*e.cross(q.minus(r)) < 0 {
				return true
			}
		}
	}
	return false
}
