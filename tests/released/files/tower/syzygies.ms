x,y
0
extension: r^2-2
extension: s^2-r
rank: 3
[x,-1/2*r*s,-1],
[((-r-1)*s+r+1)*y,-y^2,x]
