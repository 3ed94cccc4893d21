# Errors that name their cause.

# A message stays on about one line, however large the object that it shows.
INVOLUTIVE.longestShown := 60;

# A short description of any object.
INVOLUTIVE.Shown := function( object )
  local text, stream;
  text := "";
  stream := OutputTextString( text, false );
  SetPrintFormattingStatus( stream, false );
  PrintTo( stream, object );
  CloseStream( stream );
  if Length( text ) > INVOLUTIVE.longestShown then
    return Concatenation( text{ [ 1 .. INVOLUTIVE.longestShown - 3 ] }, "..." );
  fi;
  return text;
end;

# Raises an error. Parts that are no strings are shown in short.
INVOLUTIVE.Refuse := function( parts... )
  local message, part;
  message := "";
  for part in parts do
    if IsStringRep( part ) then
      Append( message, part );
    else
      Append( message, INVOLUTIVE.Shown( part ) );
    fi;
  od;
  ErrorNoReturn( message );
end;
