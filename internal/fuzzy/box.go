package fuzzy

import (
	"math"
	"slices"
)

func (b Box) contains(point []float64) bool {
	for i, r := range b {
		if point[i] < r.Low || point[i] > r.High {
			return false
		}
	}
	return true
}

func centre(box Box) []float64 {
	point := make([]float64, len(box))
	for i, r := range box {
		point[i] = r.at(0.5)
	}
	return point
}

// moved returns a copy of a point with one unknown changed.
func moved(point []float64, unknown int, value float64) []float64 {
	point = slices.Clone(point)
	point[unknown] = value
	return point
}

// stretch is 0 for a range that is sampled evenly. One that spans decades is sampled evenly in its logarithm,
// since a rate acts through its ratio to other rates; its stretch is then the logarithm of that span.
func (r Range) stretch() float64 {
	const fromZero, most = 5, 30
	switch {
	case r.Low < 0 || r.High <= 10*r.Low:
		return 0
	case r.Low == 0:
		return fromZero
	}
	return min(math.Log(r.High/r.Low), most)
}

// at gives the value at a place from 0 to 1 along the range. The ends are exact.
func (r Range) at(place float64) float64 {
	switch k := r.stretch(); {
	case place <= 0:
		return r.Low
	case place >= 1:
		return r.High
	case k > 0:
		place = math.Expm1(k*place) / math.Expm1(k)
	}
	return min(r.Low+place*r.Width(), r.High)
}

// place is the inverse of at, for a range with some width.
func (r Range) place(value float64) float64 {
	place := clamp((value - r.Low) / r.Width())
	if k := r.stretch(); k > 0 && place < 1 {
		return math.Log1p(place*math.Expm1(k)) / k
	}
	return place
}

// places gives the ends of some equal steps along the range, and of more where it spans decades.
func (r Range) places(steps int) []float64 {
	steps *= 1 + int(r.stretch()/4)
	places := make([]float64, steps+1)
	for i := range places {
		places[i] = float64(i) / float64(steps)
	}
	return places
}

func clamp(place float64) float64 { return min(max(place, 0), 1) }
