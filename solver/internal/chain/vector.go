package chain

import "math"

// These are written out so that the order of every sum is fixed, and so that they cost little on vectors of two or three.

func total(x []float64) float64 {
	if half := len(x) / 2; half > 256 {
		return total(x[:half]) + total(x[half:])
	}
	sum := 0.0
	for _, value := range x {
		sum += value
	}
	return sum
}

func dot(x, y []float64) float64 {
	y = y[:len(x)]
	var a, b, c, d float64
	for len(x) >= 4 && len(y) >= 4 {
		a += x[0] * y[0]
		b += x[1] * y[1]
		c += x[2] * y[2]
		d += x[3] * y[3]
		x, y = x[4:], y[4:]
	}
	for i, value := range x {
		a += value * y[i]
	}
	return (a + b) + (c + d)
}

// addScaled adds factor × x to sum.
func addScaled(sum []float64, factor float64, x []float64) {
	sum = sum[:len(x)]
	for i, value := range x {
		sum[i] += factor * value
	}
}

func scale(x []float64, factor float64) {
	for i := range x {
		x[i] *= factor
	}
}

func normalise(x []float64) {
	sum := total(x)
	for i := range x {
		x[i] /= sum
	}
}

// distance gives the sum of |x − factor × y|.
func distance(x []float64, factor float64, y []float64) float64 {
	sum := 0.0
	for i, value := range x {
		sum += math.Abs(value - factor*y[i])
	}
	return sum
}
