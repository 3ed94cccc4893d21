x,y
0
extension: i^2+1
rank: 2
[0,-i],
[-1/2*i+1/2,0],
[1/4*i+1/4,-i*x]
