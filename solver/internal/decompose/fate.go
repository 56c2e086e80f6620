package decompose

import (
	"math"
	"slices"
)

// fate is the long run of one part of a frozen plant, measured in the plant's operating time.
type fate struct {
	// live are the classes with an up state. The part ends in one of them with the probability alive,
	// and stops the plant for good with the probability dead.
	live        []class
	alive, dead float64
}

func newFate(classes []class) fate {
	f := fate{live: classes}
	for _, c := range classes {
		if c.Up > 0 {
			f.alive += c.chance
		} else {
			f.dead += c.chance
		}
	}
	if f.dead > 0 {
		f.live = slices.DeleteFunc(slices.Clone(classes), func(c class) bool { return c.Up == 0 })
	}
	return f
}

// odds gives the downtime for each unit of operating time.
func (c class) odds() float64 { return c.Down / c.Up }

// certain reports whether the part has one class only, and lives in it.
func (f fate) certain() bool { return f.dead == 0 && len(f.live) == 1 }

// varied reports whether the part can live in several ways.
func (f fate) varied() bool { return len(f.live) > 1 }

// tilt gives the mean of e^(−x·odds) over the live classes.
func (f fate) tilt(x float64) float64 {
	mean := 0.0
	for _, c := range f.live {
		mean += c.chance * math.Exp(-x*c.odds())
	}
	return mean / f.alive
}

// shares gives the weight of each live class in the term at x, for each unit of its time up.
func (f fate) shares(x float64) func(class) float64 {
	if !f.varied() {
		return func(c class) float64 { return 1 / c.Up }
	}
	total := f.alive * f.tilt(x)
	return func(c class) float64 { return c.chance * math.Exp(-x*c.odds()) / total / c.Up }
}

// perUpTime gives the part's downtime and its stops for each unit of operating time, in the term at x.
func (f fate) perUpTime(x float64) (odds, stops float64) {
	if len(f.live) == 1 {
		return f.live[0].odds(), f.live[0].Frequency / f.live[0].Up
	}
	share := f.shares(x)
	for _, c := range f.live {
		odds += share(c) * c.Down
		stops += share(c) * c.Frequency
	}
	return odds, stops
}

// term is a share of the plant's availability, within which its parts are independent.
type term struct {
	x, availability float64
}

// terms splits up the availability of a plant that stays alive, which is the mean of 1/(1 + Σ odds) over all
// combinations of classes. Since 1/y = ∫₀^∞ e^(−xy) dx, and the mean of e^(−x Σ odds) is a product,
// no combination is ever listed. The trapezoidal rule in log x, with steps of 1/4, is exact to rounding.
func terms(fates []fate) []term {
	var varied []fate
	least, spread := 1.0, 0.0
	for _, f := range fates {
		if !f.varied() {
			least += f.live[0].odds()
			continue
		}
		varied = append(varied, f)
		for _, c := range f.live {
			spread += c.odds()
		}
	}
	if len(varied) == 0 {
		return []term{{availability: 1 / least}}
	}
	const step = 0.25
	var all []term
	for u := -40 - math.Log(least+spread); u < 4-math.Log(least); u += step {
		x := math.Exp(u)
		weight := step * x * math.Exp(-x*least)
		for _, f := range varied {
			weight *= f.tilt(x)
		}
		if weight > 1e-280 {
			all = append(all, term{x: x, availability: weight})
		}
	}
	return all
}
