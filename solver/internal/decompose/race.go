package decompose

import (
	"context"
	"slices"

	"millwright/solver/internal/chain"
	"millwright/solver/internal/panel"
)

// runner is a part that may stop a frozen plant for good, followed in operating time.
type runner struct {
	index int
	// curves are the probability that it has not done so yet, and the density of doing so over scale.
	curves *chain.Trajectory
	scale  float64
}

// lastStops gives, for each part, the probability that it is the one to stop the plant for good.
// The first to do so wins, which makes this ∫ fᵢ(τ) Πⱼ≠ᵢ Sⱼ(τ) dτ.
func (r *frozenRun) lastStops(ctx context.Context) ([]float64, error) {
	chances := make([]float64, len(r.fates))
	var mortal []int
	for i, f := range r.fates {
		if f.dead > 0 {
			mortal, chances[i] = append(mortal, i), f.dead
		}
	}
	if len(mortal) < 2 {
		return chances, nil
	}
	runners, err := each(mortal, func(i int) (runner, error) { return newRunner(ctx, r.series.parts[i], i) })
	if err != nil {
		return nil, err
	}
	anyone, err := panel.ToInfinity(func(p panel.Panel) ([]float64, error) {
		densities, err := winning(ctx, runners, p)
		total := make([]float64, panel.Size)
		for _, density := range densities {
			for node := range total {
				total[node] += density[node]
			}
		}
		return total, err
	}, r.series.pace())
	if err != nil {
		return nil, err
	}
	clear(chances)
	for _, p := range anyone.Panels() {
		densities, err := winning(ctx, runners, p)
		if err != nil {
			return nil, err
		}
		for i, density := range densities {
			chances[runners[i].index] += p.Integral(density)
		}
	}
	return chances, nil
}

func newRunner(ctx context.Context, p *part, index int) (runner, error) {
	prepared, err := p.inOperatingTime(ctx)
	if err != nil {
		return runner{}, err
	}
	operating, fatal, err := prepared.Operating()
	if err != nil {
		return runner{}, err
	}
	scale := slices.Max(fatal)
	for i := range fatal {
		fatal[i] /= scale
	}
	return runner{index: index, curves: operating.Trajectory(ones(len(fatal)), fatal), scale: scale}, nil
}

// winning gives each runner's density of being the first, at the panel's times.
func winning(ctx context.Context, runners []runner, p panel.Panel) ([][]float64, error) {
	times := p.Times()
	survivals, err := each(runners, func(r runner) ([]float64, error) { return r.curves.Values(ctx, 0, times) })
	if err != nil {
		return nil, err
	}
	densities, err := each(runners, func(r runner) ([]float64, error) { return r.curves.Values(ctx, 1, times) })
	if err != nil {
		return nil, err
	}
	for node := range times {
		before, after := 1.0, 1.0
		for i, last := 0, len(runners)-1; i <= last; i++ {
			densities[i][node] *= before * runners[i].scale
			densities[last-i][node] *= after
			before, after = before*survivals[i][node], after*survivals[last-i][node]
		}
	}
	return densities, nil
}
