package numfmt

import "math"

// HoursPerYear is the length of the year in every figure "a year".
const HoursPerYear = 8760

// Duration writes a time given in hours in a unit that suits it: "45 s", "12 min", "33.3 h", "2,711 h", "4.2 years".
func Duration(hours float64) string {
	switch size := math.Abs(hours); {
	case size == 0 || math.IsNaN(size) || math.IsInf(size, 0):
		return WithUnit(hours, "h")
	case size < 1.0/60:
		return Significant(hours*3600, 3) + space + "s"
	case size < 1:
		return Significant(hours*60, 3) + space + "min"
	case size < 2*HoursPerYear:
		return Hours(hours)
	}
	return Significant(hours/HoursPerYear, 3) + space + "years"
}

// Rough writes x to the three digits that every [Duration] has.
func Rough(x float64) string { return Significant(x, 3) }

// Hours is [Duration] for a figure that is always in hours.
func Hours(hours float64) string {
	if text, ok := special(hours); ok {
		return text
	}
	return Rough(hours) + space + "h"
}

// Yearly writes a share of the time, such as an unavailability, as the time that it comes to in a year.
func Yearly(share float64) string { return Duration(share * HoursPerYear) }

// WithUnit writes a number with its unit: "33.33 h". An infinite or undefined value has no unit.
func WithUnit(x float64, unit string) string {
	if text, ok := special(x); ok {
		return text
	}
	return Number(x) + space + unit
}

// Rate writes a rate with its unit of time: "0.0303/h".
func Rate(x float64, unit string) string {
	if text, ok := special(x); ok {
		return text
	}
	return Number(x) + "/" + unit
}
