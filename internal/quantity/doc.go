// Package quantity reads numbers with units of time, and arithmetic on them and on named parameters.
package quantity
