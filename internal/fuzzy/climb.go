package fuzzy

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// climb goes up to the nearest peak by Newton's method within bounds, with derivatives by finite differences.
// Unlike a search along one unknown at a time, it follows a narrow ridge that lies across them.
func (s *search) climb(from scored) scored {
	const mostSteps, finestWidth, widestWidth = 300, 1e-6, 0.05
	noise := max(s.noise(from.score), math.SmallestNonzeroFloat64)
	// This width balances a central difference's own error against the noise.
	width := min(max(math.Cbrt(noise/max(s.spread, noise)), finestWidth), widestWidth)
	refined := false
	for range mostSteps {
		direction := s.direction(from, width)
		if direction == nil {
			break
		}
		next := s.along(from, direction)
		gained := s.beats(next.score, from.score)
		from = next
		if !gained {
			if refined {
				break
			}
			// The ground may bend within the width, so look once more closely before stopping.
			width, refined = width/16, true
		}
	}
	return from
}

// direction gives Newton's step for the unknowns that are not pressed against a bound, or nil if all are.
func (s *search) direction(from scored, width float64) []float64 {
	var loose []int
	for k := range from.point {
		if !s.pressed(from, k, width) {
			loose = append(loose, k)
		}
	}
	if len(loose) == 0 {
		return nil
	}
	slope, bend := s.derivatives(from.point, loose, width)
	// An unknown that the step would push out of the box stays, and the step is found again for the others.
	for moving := len(loose); moving > 0; moving-- {
		direction := make([]float64, len(from.point))
		for n, step := range newtonStep(slope, bend) {
			direction[loose[n]] = step
		}
		blocked := slices.IndexFunc(loose, func(k int) bool {
			return from.point[k] == 0 && direction[k] < -1e-12 || from.point[k] == 1 && direction[k] > 1e-12
		})
		if blocked < 0 {
			return direction
		}
		slope[blocked] = 0
		for n := range loose {
			if n != blocked {
				bend.SetSym(n, blocked, 0)
			}
		}
	}
	return nil
}

// pressed reports whether an unknown is at a bound with the ground falling away inside.
func (s *search) pressed(from scored, k int, width float64) bool {
	place := from.point[k]
	if place > 0 && place < 1 {
		return false
	}
	near := s.try(moved(from.point, k, math.Abs(place-width))).score
	far := s.try(moved(from.point, k, math.Abs(place-2*width))).score
	return 4*(near-from.score) <= far-from.score
}

// derivatives gives the gradient and the Hessian in the loose unknowns. Next to a bound they are
// taken a little inside, since nothing outside the box may be measured.
func (s *search) derivatives(point []float64, loose []int, width float64) ([]float64, *mat.SymDense) {
	middle := slices.Clone(point)
	for _, k := range loose {
		middle[k] = min(max(middle[k], width), 1-width)
	}
	here := s.try(middle).score
	change := func(by float64, unknowns ...int) float64 {
		places := slices.Clone(middle)
		for _, k := range unknowns {
			places[k] += by
		}
		return s.try(places).score - here
	}
	slope, bend := make([]float64, len(loose)), mat.NewSymDense(len(loose), nil)
	for n, k := range loose {
		up, down := change(width, k), change(-width, k)
		slope[n] = (up - down) / (2 * width)
		bend.SetSym(n, n, (up+down)/(width*width))
		for m, j := range loose[:n] {
			both := (change(width, k, j) + change(-width, k, j)) / (width * width)
			bend.SetSym(n, m, (both-bend.At(n, n)-bend.At(m, m))/2)
		}
	}
	for n := range loose {
		for m, j := range loose {
			slope[n] += bend.At(n, m) * (point[j] - middle[j])
		}
	}
	return slope, bend
}

// newtonStep goes uphill along each principal direction of the Hessian: to the top where the ground
// bends down, but never further than across the box.
func newtonStep(slope []float64, bend *mat.SymDense) []float64 {
	step := make([]float64, len(slope))
	var eigen mat.EigenSym
	if !eigen.Factorize(bend, true) {
		return step
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	for n, curvature := range eigen.Values(nil) {
		vector := mat.Col(nil, n, &vectors)
		if rise := floats.Dot(vector, slope); rise != 0 {
			floats.AddScaled(step, rise/max(math.Abs(curvature), math.Abs(rise)), vector)
		}
	}
	return step
}

// along gives a higher point in a direction, kept within the box, or else the point that it started from.
func (s *search) along(from scored, direction []float64) scored {
	best := from
	gains := func(length float64) bool {
		places := make([]float64, len(direction))
		for k, step := range direction {
			// A place that is all but at a bound is put there, or later steps would be cut short by it.
			if places[k] = clamp(from.point[k] + length*step); math.Abs(places[k]-math.Round(places[k])) < 1e-11 {
				places[k] = math.Round(places[k])
			}
		}
		next := s.try(places)
		if next.score <= best.score {
			return false
		}
		best = next
		return true
	}
	const longest, shortest = 64, 1e-7
	length := 1.0
	for length <= longest && gains(length) {
		length *= 2
	}
	if toBound := distanceToBound(from.point, direction); toBound < length {
		gains(toBound)
	}
	size := floats.Norm(direction, math.Inf(1))
	for length = 0.25; best.score == from.score && length*size > shortest; length /= 4 {
		gains(length)
	}
	return best
}

// distanceToBound gives the multiple of a direction at which a point first meets a bound that it is not at.
func distanceToBound(point, direction []float64) float64 {
	distance := math.Inf(1)
	for k, step := range direction {
		room := point[k]
		if step > 0 {
			room = 1 - room
		}
		if room > 0 && step != 0 {
			distance = min(distance, room/math.Abs(step))
		}
	}
	return distance
}
