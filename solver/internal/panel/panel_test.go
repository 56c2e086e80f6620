package panel

import (
	"math"
	"math/cmplx"
	"testing"
)

func sampled(f func(t float64) float64) Function {
	return func(p Panel) ([]float64, error) {
		values := p.Times()
		for i, t := range values {
			values[i] = f(t)
		}
		return values, nil
	}
}

// ∫ c·e^(−rt) dt = c/r. Half of this integral is in a tail that is 1e-20 high.
func TestToInfinityFindsAFaintSlowTail(t *testing.T) {
	integral, err := ToInfinity(sampled(func(t float64) float64 { return math.Exp(-t) + 1e-20*math.Exp(-1e-20*t) }), 1)
	if err != nil || math.Abs(integral.Total()-2) > 1e-12 {
		t.Errorf("got %v, %v", integral, err)
	}
}

// The mean of cos²(t) over [0, T] is 1/2 + sin(2T)/4T.
func TestMeansOfASwingingFunction(t *testing.T) {
	times := []float64{1e-9, 0.7, 300}
	means, err := Means(sampled(func(t float64) float64 { return math.Cos(t) * math.Cos(t) }), 2, times)
	if err != nil {
		t.Fatal(err)
	}
	for i, at := range times {
		if want := 0.5 + math.Sin(2*at)/(4*at); math.Abs(means[i]-want) > 1e-10 {
			t.Errorf("at %g got %v, want %v", at, means[i], want)
		}
	}
}

// ∫₀¹ e^(−rx) e^(−x) dx = (1 − e^(−r−1))/(r+1).
func TestDampedAtAnyRate(t *testing.T) {
	p := Panel{Width: 1}
	var values []complex128
	for _, at := range p.Times() {
		values = append(values, complex(math.Expm1(-at), 0))
	}
	for _, rate := range []complex128{0, 1e-12, 3, 1 + 6.28i, 2 + 39i, 2 + 41i, 45, 12 + 900i} {
		got, misfit := p.Damped(rate, values)
		if want := (1 - cmplx.Exp(-rate-1)) / (rate + 1); cmplx.Abs(got-want) > 2e-15 || misfit > 1e-13 {
			t.Errorf("at %v got %v with a misfit of %g, want %v", rate, got, misfit, want)
		}
	}
}
