x,y,dx,dy
32003
rank: 2
[0,1],
[dy,0],
[dx,0]
