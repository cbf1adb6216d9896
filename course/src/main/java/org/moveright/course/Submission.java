package org.moveright.course;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One student's work on one exercise.
 *
 * @param student the name of its row in the table
 * @param exercise the exercise, or null if the folder does not tell
 * @param folder where its file is
 */
public record Submission(String student, @Nullable Exercise exercise, Path folder) {}
