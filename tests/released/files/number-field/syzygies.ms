x,y
0
extension: i^2+1
rank: 3
[x,1/2*i,-1],
[(1/2*i-1/2)*y,-y^2,x]
