x,y
0
extension: r^2-2
extension: s^2-r
rank: 2
[0,1/2*r],
[(r+1)*s-r-1,0],
[(1/2*r+1)*s-r-1,1/2*r*x]
