a,b,c,d
0
rank: 3
[-d,c,-b],
[c,-b,a]
