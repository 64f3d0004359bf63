name: Acme Parcel
lines: "one\ntwo\n"
day: "2024-03-09T12:00:00Z"
words: [pear, Plum, apple, a, pear]
numbers: [3, 10, 2]
nothing: []
sizes: {s: 1, m: 2}
tools:
  - {name: saw, kind: cut, size: 3, free: true}
  - {name: axe, kind: cut, size: 2}
  - {name: awl, kind: drill, size: 10, free: false}
