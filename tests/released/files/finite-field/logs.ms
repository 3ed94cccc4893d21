x,y
2
extension: w^3+w+1
rank: 2
[0,w],
[w^2+1,0],
[1,w*x]
