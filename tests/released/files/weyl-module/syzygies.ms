x,y,dx,dy
32003
rank: 3
[0,dx,32002*dy]
