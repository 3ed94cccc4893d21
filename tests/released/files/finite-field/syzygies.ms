x,y
2
extension: w^3+w+1
rank: 3
[x,w,1],
[(w^2+1)*y,y^2+w^2,x]
