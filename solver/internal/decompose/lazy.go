package decompose

import "sync"

// lazy is a value that is worked out once. A failure is not kept, since it may come from a cancelled context.
type lazy[T any] struct {
	mutex sync.Mutex
	done  bool
	value T
}

func (l *lazy[T]) get(compute func() (T, error)) (T, error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.done {
		return l.value, nil
	}
	value, err := compute()
	if err == nil {
		l.value, l.done = value, true
	}
	return value, err
}

// sure is get for a value that cannot fail.
func (l *lazy[T]) sure(compute func() T) T {
	value, _ := l.get(func() (T, error) { return compute(), nil })
	return value
}
