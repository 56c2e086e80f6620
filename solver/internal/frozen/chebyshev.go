package frozen

import (
	"context"
	"math"
)

const (
	// lastDigit is the logarithm of a term too small to count.
	lastDigit = -37
	// besselReach is how many times √x the weights of a Chebyshev series are followed: to e^(−72).
	besselReach = 12
)

// sampleChebyshev samples a large part by the series
//
//	exp(τG) = e^(−x) (I₀(x) + 2 Σ Iₖ(x) Tₖ(I + G/pace)),   x = pace·τ,
//
// which takes about 6√x steps where uniformisation takes x. The terms grow if G has eigenvalues far from
// the real axis. It then gives up, with done false, as it does if the budget of multiplications is too small.
func (sm *sampler) sampleChebyshev(ctx context.Context, f *flow, budget float64, out [][]complex128) (done bool, err error) {
	x := f.pace * sm.grid.end()
	if 6*math.Sqrt(x)*f.cost() > budget {
		return false, nil
	}
	// Errors late in the operating time are damped with the integrand.
	damped := 0.9 * real(sm.s) * sm.grid.end()
	// The recurrence is kept as differences (Reinsch), since rounding would otherwise grow with the square of k.
	term, rise, change := f.asNew(), make([]complex128, f.part.up), make([]complex128, f.part.states)
	var lost, losing complex128
	history := make([][]complex128, len(out))
	f.record(history, term, lost)
	for k := 1; k <= seriesLength(x); k++ {
		factor := float64(min(k, 2))
		losing += scaled(f.apply(term, change), factor)
		lost += losing
		size := 0.0
		for i := range term {
			rise[i] += scaled(change[i], factor)
			term[i] += rise[i]
			size += math.Abs(real(term[i])) + math.Abs(imag(term[i]))
		}
		f.record(history, term, lost)
		if k%checkEvery != 0 {
			continue
		}
		weight := logWeight(float64(k), x) + math.Log(max(size, 1)) - damped
		if err := ctx.Err(); err != nil || !(weight < -5) {
			return false, err
		}
		if weight < lastDigit {
			sm.grid.fill(out, func(level int, tau float64) complex128 { return besselMixture(history[level], f.pace*tau) })
			return true, nil
		}
	}
	return false, nil
}

func seriesLength(x float64) int { return int(besselReach*math.Sqrt(x)) + 2*checkEvery }

// logWeight bounds the logarithm of e^(−x) Iₖ(x).
func logWeight(k, x float64) float64 {
	return k*k/(x+math.Hypot(x, k)) - k*math.Asinh(k/x)
}

// besselMixture gives the mean of the deviations under the weights e^(−x) I₀(x) and 2e^(−x) Iₖ(x), which sum to 1.
// It takes each ratio Iₖ/Iₖ₋₁ from the one above (Miller).
func besselMixture(history []complex128, x float64) complex128 {
	var sum complex128
	var ratio, total float64
	for k := seriesLength(x); k >= 1; k-- {
		ratio = x / (2*float64(k) + x*ratio)
		sum, total = scaled(sum+history[min(k, len(history)-1)], ratio), (total+1)*ratio
	}
	return scaled(history[0]+2*sum, 1/(1+2*total))
}
