x,y
2
rank: 3
[0,x,y+1],
[y^2+1,1,x]
